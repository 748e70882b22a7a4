// hold FILE read|none: keeps a file open, sharing that much of it, until standard input ends.

#include <stdio.h>
#include <string.h>
#include <windows.h>

int main(int count, char **arguments) {
    if (count != 3) return 2;
    DWORD sharing = strcmp(arguments[2], "read") == 0 ? FILE_SHARE_READ : 0;
    HANDLE file = CreateFileA(arguments[1], GENERIC_READ | GENERIC_WRITE, sharing, NULL, OPEN_EXISTING, 0, NULL);
    if (file == INVALID_HANDLE_VALUE) return 1;
    puts("held");
    fflush(stdout);
    while (getchar() != EOF) {}
    return 0;
}
