# Turns the core into preverified version 47 classes. CLDC's library is the only one given, so a
# reference to anything else stops the build.
-microedition
-target 1.3
-dontnote

# Only what callers can name keeps its name and shape; the rest is merged and shortened for flash.
# Flattening has made the two classes of tables public.
-keep public class !**.Tables, !**.CrcTable, ** { public *; }
-optimizations !class/marking/final,!method/marking/final,!method/marking/static
-optimizationpasses 5
-optimizeaggressively
-allowaccessmodification
-dontusemixedcaseclassnames
-repackageclasses cn
