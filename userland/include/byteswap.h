#pragma once

#define bswap_16(value) ((__UINT16_TYPE__)__builtin_bswap16(value))
#define bswap_32(value) ((__UINT32_TYPE__)__builtin_bswap32(value))
#define bswap_64(value) ((__UINT64_TYPE__)__builtin_bswap64(value))
