#include "common.h"

static struct sockaddr_in address;
static int listener, client, server;

static void connect_pair(void) {
    client = socket(AF_INET, SOCK_STREAM, 0);
    connect(client, ADDRESS(address));
    server = accept(listener, NULL, NULL);
}

int main(void) {
    signal(SIGPIPE, SIG_IGN);
    listener = bound(SOCK_STREAM, &address);
    client = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
    TRY(events(client)); TRY(read(client, buffer, 1)); TRY(write(client, "x", 1)); TRY(shutdown(client, SHUT_WR)); TRY(accept(listener, NULL, NULL));
    client = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
    TRY(connect(client, ADDRESS(address))); TRY(events(client)); TRY(option(client, SO_ERROR)); TRY(option(client, SO_ERROR));
    listen(listener, 5);
    client = socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0);
    TRY(connect(client, ADDRESS(address))); TRY(events(client)); TRY(events(listener)); TRY(connect(client, ADDRESS(address)));
    TRY(connect(client, ADDRESS(address))); TRY(read(client, buffer, 1)); TRY(listen(client, 1));
    close(accept(listener, NULL, NULL));

    puts("orderly");
    connect_pair();
    write(server, "bye", 3);
    close(server);
    TRY(events(client)); TRY(read(client, buffer, 9)); TRY(read(client, buffer, 9)); TRY(write(client, "x", 1)); TRY(events(client));
    TRY(read(client, buffer, 9)); TRY(write(client, "x", 1)); TRY(write(client, "x", 1));

    puts("unread data");
    connect_pair();
    write(client, "lost", 4);
    events(server);
    close(server);
    TRY(events(client)); TRY(read(client, buffer, 9)); TRY(read(client, buffer, 9)); TRY(write(client, "x", 1));

    puts("half close");
    connect_pair();
    TRY(shutdown(client, SHUT_WR)); TRY(events(server)); TRY(read(server, buffer, 9)); TRY(write(server, "ab", 2)); TRY(write(client, "x", 1));
    TRY(recv(client, buffer, 1, MSG_PEEK)); TRY(recv(client, buffer, 2, MSG_WAITALL)); TRY(recv(client, buffer, 2, MSG_DONTWAIT));
    setsockopt(client, SOL_SOCKET, SO_RCVTIMEO, &(struct timeval){0, 20000}, sizeof(struct timeval));
    TRY(read(client, buffer, 1));
    setsockopt(server, SOL_SOCKET, SO_LINGER, &(struct linger){1, 0}, sizeof(struct linger));
    close(server);
    events(client);
    TRY(read(client, buffer, 1));

    puts("a port in use");
    int other = socket(AF_INET, SOCK_STREAM, 0);
    TRY(bind(other, ADDRESS(address)));
    close(listener);
    TRY(bind(other, ADDRESS(address))); TRY(connect(other, ADDRESS(address)));
    return 0;
}
