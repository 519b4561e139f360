// The MD5 hash function, in C. It has the inputs and outputs of md5.ta.
// Rivest, "The MD5 message-digest algorithm", RFC 1321.

#include <stdint.h>

#ifndef STEPS
#define STEPS 64
#endif
#ifndef BLOCKS
#define BLOCKS 1
#endif

__in uint32_t M[16 * BLOCKS];
__out uint32_t hash[4] = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};

static const int SHIFT[4][4] = {{7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}};

static const uint32_t SINE[64] = {
  0xd76aa478, 0xe8c7b756, 0x242070db, 0xc1bdceee, 0xf57c0faf, 0x4787c62a, 0xa8304613, 0xfd469501,
  0x698098d8, 0x8b44f7af, 0xffff5bb1, 0x895cd7be, 0x6b901122, 0xfd987193, 0xa679438e, 0x49b40821,
  0xf61e2562, 0xc040b340, 0x265e5a51, 0xe9b6c7aa, 0xd62f105d, 0x02441453, 0xd8a1e681, 0xe7d3fbc8,
  0x21e1cde6, 0xc33707d6, 0xf4d50d87, 0x455a14ed, 0xa9e3e905, 0xfcefa3f8, 0x676f02d9, 0x8d2a4c8a,
  0xfffa3942, 0x8771f681, 0x6d9d6122, 0xfde5380c, 0xa4beea44, 0x4bdecfa9, 0xf6bb4b60, 0xbebfbc70,
  0x289b7ec6, 0xeaa127fa, 0xd4ef3085, 0x04881d05, 0xd9d4d039, 0xe6db99e5, 0x1fa27cf8, 0xc4ac5665,
  0xf4292244, 0x432aff97, 0xab9423a7, 0xfc93a039, 0x655b59c3, 0x8f0ccc92, 0xffeff47d, 0x85845dd1,
  0x6fa87e4f, 0xfe2ce6e0, 0xa3014314, 0x4e0811a1, 0xf7537e82, 0xbd3af235, 0x2ad7d2bb, 0xeb86d391
};

void compress(uint32_t state[4], const uint32_t x[16]) {
  uint32_t r[4] = {state[0], state[1], state[2], state[3]};
  for (int i = 0; i < STEPS; i++) {
    // Each step changes one register, going backwards through them.
    int at = -i & 3, places = SHIFT[i / 16][i % 4];
    uint32_t a = r[at] + SINE[i], b = r[(at + 1) % 4], c = r[(at + 2) % 4], d = r[(at + 3) % 4];
    switch (i / 16) {
      case 0: a += x[i] + (d ^ (b & (c ^ d))); break;
      case 1: a += x[(5 * i + 1) % 16] + (c ^ (d & (b ^ c))); break;
      case 2: a += x[(3 * i + 5) % 16] + (b ^ c ^ d); break;
      default: a += x[7 * i % 16] + (c ^ (b | ~d));
    }
    r[at] = b + (a << places | a >> (32 - places));
  }
  for (int i = 0; i < 4; i++) state[i] += r[i];
}

int main(void) {
  for (int i = 0; i < BLOCKS; i++) compress(hash, M + 16 * i);
}
