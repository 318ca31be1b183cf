# For $target, sets the $prefix of its tools and its $machine options.
case $target in
  cortex-m0plus | cortex-m4) prefix=arm-none-eabi- machine="-mcpu=$target -mthumb" ;;
  host) prefix= machine=-fPIE ;;
  *)
    echo "Usage: $0 dist|cortex-m0plus|cortex-m4|host" >&2
    exit 2
    ;;
esac
