#pragma once

enum mcheck_status { MCHECK_DISABLED = -1, MCHECK_OK, MCHECK_FREE, MCHECK_HEAD, MCHECK_TAIL };

int mcheck(void (*on_error)(enum mcheck_status status));
enum mcheck_status mprobe(void *block);
void mtrace(void);
void muntrace(void);
