/* Stands in for java.exe and javaw.exe under wine. It appends its path and its arguments, each in
   brackets, to the file that CALLS names, and otherwise does the least that triscale.cmd expects. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *after(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

int main(int count, char **arguments) {
  FILE *calls = fopen(getenv("CALLS"), "ab");
  int dumping = 0, status = 0;
  for (int i = 0; i < count; i++) {
    const char *argument = arguments[i], *archive = after(argument, "-XX:SharedArchiveFile=");
    fprintf(calls, "[%s]", argument);
    dumping |= strcmp(argument, "-Xshare:dump") == 0;
    if (dumping && archive) {
      fputs("classes", fopen(archive, "w"));
    } else if (strcmp(argument, "-version") == 0) {
      fputs("Property settings:\n    java.version = 21.0.4\n    os.arch = amd64\n", stderr);
    } else if (strcmp(argument, "refused.csv") == 0) {
      status = 2;
    }
  }
  fputs("\n", calls);
  return status;
}
