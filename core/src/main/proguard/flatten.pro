# A call costs an interpreter as much as a dozen other bytecodes, so this first pass inlines all that it
# may. That would cost too much flash everywhere: the build takes only the hot classes from it.
-dontnote
-dontobfuscate
-dontpreverify
-allowaccessmodification
-optimizationpasses 3
-optimizations method/inlining/short,method/marking/final,!code/allocation/variable,code/*
-keep,allowoptimization class ** { *; }

# A method that is kept with its code is neither inlined nor inlined into. First, those that are cold.
-keep,includecode class **.Screen {
  <init>(...);
  *** moveTo(...);
  *** zoneWidthMetres(...);
  *** predictStripBetween(...);
  *** predictProfile(...);
  *** predictStrips(...);
  *** predictPatch(...);
  *** integralsAt(...);
  *** refuse(...);
  *** centreOf(...);
  *** isStrip(...);
  *** isApart(...);
}
-keep,includecode class **.Tables { *** intact(...); *** unpack*(...); *** shiftFor(...); }
-keep,includecode class **.FormulaRays { *** set*(...); *** expandDepth(...); }
-keep,includecode class **.TableRays { <init>(...); *** set*(...); *** moveTo(...); }
-keep,includecode class **.StateCodec { *** check(...); *** write(...); *** finish(...); *** version(...); *** word(...); *** added(...); *** pack(...); *** next(boolean); *** next(int, int); *** next(long); *** next(int[]); }

# Nothing else is looked at, which saves time.
-keep,includecode class
    !io.cornu.fixed.*, !**.FormulaRays, !**.FresnelScale, !**.PatchShape, !**.Perturbation, !**.Ratio,
    !**.Rays, !**.TableRays, !**.Screen, !**.StateCodec, !**.Strip, ** { <methods>; }
