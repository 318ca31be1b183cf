# Preverifies the conformance program against the cldc jar, and changes nothing else.
-microedition
-target 1.3
-dontnote
-dontshrink
-dontoptimize
-dontobfuscate
