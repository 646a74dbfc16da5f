#!/usr/bin/env bash
# Builds the library against musl, so that it cannot lean on glibc unnoticed, and checks its answers.
source_tree=$(realpath "$(dirname "$0")/../..")
# shellcheck source=tests/cli/common.bash
source "$(dirname "$0")/../cli/common.bash"

command -v musl-gcc >/dev/null || exit 77
cmake -S "$source_tree" -B library -DCMAKE_C_COMPILER=musl-gcc -DCOINSHELF_LIBRARY_ONLY=ON -DCOINSHELF_WERROR=ON \
    -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS_DEBUG=-O0
cmake --build library
# The whole archive, so that every call to libc must be found.
musl-gcc -std=c11 -O1 -Wall -Wextra -Werror -static -I"$source_tree/include" "$source_tree/tests/install/self_check.c" \
    -Wl,--whole-archive library/libcoinshelf.a -Wl,--no-whole-archive -lm -pthread -o self_check
./self_check
