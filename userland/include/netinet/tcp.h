#pragma once

#include <bits/tcp-options.h>
#include <sys/socket.h>
