import assert from 'node:assert/strict';
import { runText } from '../support/guest';

const program = (body: string) => `#define _GNU_SOURCE
  #include <arpa/inet.h>
  #include <errno.h>
  #include <stdio.h>
  #include <stdlib.h>
  #include <string.h>
  #include <unistd.h>
  int main(void) { ${body} }`;

describe("the machine's own network", () => {
  it('has no route to any address but the loopback', () => {
    const body = `struct sockaddr_in v4 = {AF_INET, htons(80), {inet_addr("192.0.2.1")}};
      struct sockaddr_in6 v6 = {AF_INET6, htons(80)};
      inet_pton(AF_INET6, "2001:db8::1", &v6.sin6_addr);
      #define SHOW(call) printf("%s ", call < 0 ? strerrorname_np(errno) : "reached")
      for (int type = SOCK_STREAM; type <= SOCK_DGRAM; type++) {
        SHOW(connect(socket(AF_INET, type, 0), (void *)&v4, sizeof v4));
        SHOW(connect(socket(AF_INET6, type, 0), (void *)&v6, sizeof v6));
      }
      SHOW(sendto(socket(AF_INET, SOCK_DGRAM, 0), "x", 1, 0, (void *)&v4, sizeof v4));`;
    assert.equal(runText(program(body)).stdout, 'ENETUNREACH '.repeat(5));
  });

  it('lets nc talk to a server', () => {
    const body = `struct sockaddr_in address = {AF_INET, htons(5000)};
      int server = socket(AF_INET, SOCK_STREAM, 0);
      bind(server, (void *)&address, sizeof address);
      listen(server, 1);
      if (fork()) return system("echo hello | nc -N localhost 5000") != 0;
      char line[20];
      int client = accept(server, NULL, NULL);
      dprintf(client, "you said %s", fgets(line, sizeof line, fdopen(client, "r")));`;
    const { stdout, status } = runText(program(body));
    assert.deepEqual({ stdout, status }, { stdout: 'you said hello\n', status: 0 });
  });
});
