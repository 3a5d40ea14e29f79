#include <arpa/inet.h>
#include <errno.h>
#include <net/if.h>
#include <netdb.h>
#include <stdio.h>

int main(void) {
    char buffer[1024];
    struct servent service, *found_service;
    struct protoent protocol, *found_protocol;
    struct hostent host, *found_host;
    int error;

    printf("%d ", getservbyname_r("ssh", "tcp", &service, buffer, sizeof buffer, &found_service));
    printf("%d %d\n", found_service == &service, ntohs(service.s_port));
    printf("%d ", getservbyport_r(htons(7), "udp", &service, buffer, sizeof buffer, &found_service));
    printf("%s/%s\n", service.s_name, service.s_proto);
    printf("%d ", getservbyname_r("nonsense", NULL, &service, buffer, sizeof buffer, &found_service));
    printf("%d\n", found_service == NULL);

    printf("%d ", getprotobyname_r("tcp", &protocol, buffer, sizeof buffer, &found_protocol));
    printf("%d %s\n", found_protocol->p_proto, protocol.p_aliases[0]);
    printf("%d ", getprotobynumber_r(17, &protocol, buffer, sizeof buffer, &found_protocol));
    puts(protocol.p_name);

    printf("%d\n", gethostbyname_r("127.0.0.1", &host, buffer, 4, &found_host, &error) == ERANGE);
    printf("%d ", gethostbyname_r("127.0.0.1", &host, buffer, sizeof buffer, &found_host, &error));
    printf("%s %s\n", found_host->h_name, inet_ntoa(*(struct in_addr *)host.h_addr));

    struct if_nameindex *interfaces = if_nameindex();
    printf("%u %s\n", interfaces->if_index, interfaces->if_name);
    if_freenameindex(interfaces);
}
