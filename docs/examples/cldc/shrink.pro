# Shrinks and preverifies an application together with the core. Add -injars, -outjars and
# -libraryjars (the device's class library, and nothing else).
-microedition
-target 1.3
-dontnote
-repackageclasses
-allowaccessmodification
-keepclasseswithmembers public class * { public static void main(java.lang.String[]); }
-keep public class * extends javax.microedition.midlet.MIDlet
