# What the scripts here share. Each sets $target, and reads targets.sh, before it calls these.
root=../../..
out=../../target/c

digest=$(cat $root/core/src/test/resources/conformance-digest.txt)

require() { # Takes what was found, what should have been, and what it is.
  [ "$1" = "$2" ] || { printf '%s on %s is\n%s\nand should be\n%s\n' "$3" "$target" "$1" "$2" >&2; exit 1; }
}

outside_needs() { # With this nm, lists what a file needs beyond the memory calls and the compiler's helpers.
  "$1" --undefined-only --format=just-symbols "$2" |
    sed -E '/^(mem(set|cpy|move)|__aeabi_.*|__gnu_thumb1_.*|__[a-z]+[sd]i[23]|_GLOBAL_OFFSET_TABLE_|)$/d'
}

path_table() { # Writes the table from a transmitter to Dublin as $out/NAME.h.
  $root/cornu tables path --tx "$1" --rx 53.387,-6.338 --out "$out/$2.h" >/dev/null
}

ray_table() { # Writes NAA's table for a night as $out/naa_night.h.
  $root/cornu tables rays --tx NAA --rx 53.387,-6.338 --out $out/naa_night.h >/dev/null
}

link() { # Takes a program's name, and then its sources and options.
  local name=$1 board=(host_console.c)
  shift
  [ "$target" = host ] ||
    board=(../example/{console,startup}.c -nostartfiles --specs=nano.specs -T ../example/mps2.ld)
  # shellcheck disable=SC2086 # $machine holds several words.
  "${prefix}gcc" $machine -std=c99 -O2 -Wall -Wextra -Werror -I.. -I../example -I$out "$@" \
    "${board[@]}" -Wl,--gc-sections "$out/$target/libcornu.a" -o "$out/$target/$name.elf"
}

# The MPS2 has no M0+, so its M3 runs that code. Each instruction takes 2^10 ns.
run() {
  local program=$out/$target/$1.elf
  case $target in
    host) "$program" ;;
    *) timeout 300 qemu-system-arm -M "mps2-an38$([ "$target" = cortex-m4 ] && echo 6 || echo 5)" \
      -nographic -semihosting -icount shift=10 -kernel "$program" </dev/null ;;
  esac
}
