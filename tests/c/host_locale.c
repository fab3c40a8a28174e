/* Linked into an example, makes it take the environment's locale as a desktop program does. */

#include <locale.h>

__attribute__((constructor)) static void take_locale(void) { setlocale(LC_ALL, ""); }
