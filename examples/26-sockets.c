// A TCP server and its client. The listening socket carries no data: accept() makes a new one for each connection.
//
// Watch Descriptors: the server holds two sockets after accept(). Watch Trace for the order of the calls on each side.
#include <arpa/inet.h>
#include <netinet/in.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

static int run_client(const struct sockaddr_in *server) {
    int connection = socket(AF_INET, SOCK_STREAM, 0);
    if (connect(connection, (const struct sockaddr *)server, sizeof *server) == -1) {
        perror("connect");
        return 1;
    }
    write(connection, "ping", 4);
    shutdown(connection, SHUT_WR); // the server's read() now sees the end of the file

    char reply[16] = "";
    recv(connection, reply, sizeof reply - 1, MSG_WAITALL);
    printf("client: the server echoed %s\n", reply);
    close(connection);
    return 0;
}

static void echo(int connection) {
    char bytes[64];
    ssize_t count;
    while ((count = read(connection, bytes, sizeof bytes)) > 0)
        write(connection, bytes, count);
    close(connection);
}

int main(void) {
    // Port 0 lets the kernel choose a free one, and getsockname() tells which.
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_port = 0, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t length = sizeof address;
    int listener = socket(AF_INET, SOCK_STREAM, 0);
    if (bind(listener, (struct sockaddr *)&address, length) == -1 || listen(listener, 1) == -1) {
        perror("server");
        return 1;
    }
    getsockname(listener, (struct sockaddr *)&address, &length);

    if (fork() == 0) {
        close(listener);
        return run_client(&address);
    }
    struct sockaddr_in peer;
    echo(accept(listener, (struct sockaddr *)&peer, &length));
    wait(NULL);
    printf("server: served a client at %s\n", inet_ntoa(peer.sin_addr));
    close(listener);
    return 0;
}
