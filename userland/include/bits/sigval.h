#pragma once

union sigval {
    int sival_int;
    void *sival_ptr;
};
