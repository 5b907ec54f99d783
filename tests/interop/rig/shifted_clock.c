// For LD_PRELOAD: shifts the wall clock of one program by the seconds in the symbolic link that CLOCK_SHIFT names.
#define _GNU_SOURCE
#include <stdlib.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

int clock_gettime(clockid_t clock, struct timespec *time) {
    int result = syscall(SYS_clock_gettime, clock, time);
    char seconds[32] = {0};
    if (result == 0 && clock == CLOCK_REALTIME && readlink(getenv("CLOCK_SHIFT"), seconds, sizeof seconds - 1) > 0)
        time->tv_sec += atoll(seconds);
    return result;
}
