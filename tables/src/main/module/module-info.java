/** Only the public face is exported. */
module io.cornu.tables {
  requires de.siegmar.fastcsv;
  requires io.cornu.core;
  requires hipparchus.core;
  requires jelf;
  requires org.objectweb.asm;

  exports io.cornu.tables;
}
