/* `hold excel|alone FILE` keeps a file open for writing until its input ends. Excel lets others read it meanwhile. */
#include <stdio.h>
#include <string.h>
#include <windows.h>

int main(int count, char **arguments) {
    if (count != 3) return 2;
    DWORD sharing = strcmp(arguments[1], "excel") == 0 ? FILE_SHARE_READ : 0;
    HANDLE file = CreateFileA(arguments[2], GENERIC_READ | GENERIC_WRITE, sharing, NULL, OPEN_EXISTING, 0, NULL);
    if (file == INVALID_HANDLE_VALUE) return 1;
    puts("held");
    fflush(stdout);
    while (getchar() != EOF) {}
    return 0;
}
