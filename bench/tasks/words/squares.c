/* Eight draws below 251, each after four squarings modulo a prime of 32 bits. */
#include <stdint.h>

static int matches(uint64_t state) {
  for (unsigned i = 0; i < 8; i++) {
    for (unsigned step = 1; step <= 4; step++) state = (state * state + step) % 4294967291u;
    if (state % 251 != 29 * i + 7) return 0;
  }
  return 1;
}
