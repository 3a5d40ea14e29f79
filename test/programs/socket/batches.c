/* sendmmsg and recvmmsg move several messages in one call. */
#include "common.h"
#include <sys/wait.h>

enum { COUNT = 4 };

static char texts[COUNT][8] = {"one", "three", "", "seven"};
static struct iovec pieces[COUNT];
static struct mmsghdr messages[COUNT];

static void list(int count) {
    for (int i = 0; i < count; i++)
        printf("  %u %.*s\n", messages[i].msg_len, (int)messages[i].msg_len, texts[i]);
}

static void prepare(int sends) {
    for (int i = 0; i < COUNT; i++) {
        pieces[i] = (struct iovec){texts[i], sends ? strlen(texts[i]) : sizeof texts[i]};
        messages[i] = (struct mmsghdr){{.msg_iov = &pieces[i], .msg_iovlen = 1}};
    }
}

int main(void) {
    int ends[2];
    socketpair(AF_UNIX, SOCK_DGRAM, 0, ends);
    prepare(1);
    list(TRY(sendmmsg(ends[0], messages, COUNT, 0)));
    messages[1].msg_hdr.msg_iov = NULL;
    TRY(sendmmsg(ends[0], messages, COUNT, 0));
    TRY(sendmmsg(ends[0], messages + 1, 1, 0));
    TRY(sendmmsg(ends[0], messages, 0, 0));
    TRY(sendmmsg(1, messages, 1, 0));

    prepare(0);
    list(TRY(recvmmsg(ends[1], messages, COUNT, 0, &(struct timespec){0})));
    list(TRY(recvmmsg(ends[1], messages, 2, 0, NULL)));
    list(TRY(recvmmsg(ends[1], messages, COUNT, MSG_WAITFORONE, NULL)));
    TRY(recvmmsg(ends[1], messages, COUNT, MSG_DONTWAIT, NULL));
    TRY(recvmmsg(ends[1], messages, COUNT, 0, &(struct timespec){-1}));

    if (fork() == 0) {
        for (int i = 1; i <= COUNT; i++) {
            usleep(1000);
            write(ends[0], "later", i);
        }
        _exit(0);
    }
    list(TRY(recvmmsg(ends[1], messages, COUNT, 0, NULL)));
    wait(NULL);
}
