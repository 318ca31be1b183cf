# What check and measure share. Each sets $target, and reads targets.sh, before it calls these.
root=../../..
out=../../target/c

path_table() { # Writes the table from a transmitter to Dublin as $out/NAME.h.
  $root/cornu tables path --tx "$1" --rx 53.387,-6.338 --out "$out/$2.h" >/dev/null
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
