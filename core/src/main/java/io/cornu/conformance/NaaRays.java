package io.cornu.conformance;

/**
 * A Cornu ray table, format version 1. Made by {@code cornu tables rays}; add a package, and edit
 * nothing else. It is for:
 *
 * <p>44.644506,-67.284565 to 40.015,-105.27, 3136 km at 24.0 kHz; quiet h' 85.0 km, beta 0.6/km;
 * radius 300.0 km, depths -2 to 8 km
 */
final class NaaRays {
  private NaaRays() {}

  /** For the constructor of {@code RayTable}. */
  static byte[] bytes() {
    String text = packed();
    byte[] bytes = new byte[972];
    int bits = 0;
    for (int i = 0, read = 0; i < bytes.length; i++) {
      for (; 6 * read < 8 * (i + 1); read++) {
        char digit = text.charAt(8 + read);
        bits = (bits << 6) + (digit >= ']' ? digit - ']' + 32 : digit - '0');
      }
      bytes[i] = (byte) (bits >> (6 * read - 8 * (i + 1)));
    }
    return bytes;
  }

  private static String packed() {
    return "CORNUPP1@qzBCbEB@Ea1004003Ik0HtH;m2J>:a2gr7z{v_DH]8@jKdv24m10<0d2@0000200000]0000800"
        + "00200000]>2C100F00000]0000]0000>00001]8001O|l?r^|vp{?@1n0DH0a]:k||@3??|O1?O{q@FO|jD6"
        + "6|x51u;zNm`u|Ilv<|{G|=`|Lm?I|nm7n?tE2jtxymmJ{h@>`O]64?Os=16lzADBN?kmy];{uO^o|tL7blqr"
        + "33Cw3A4bz^uD<|:y5Mxk91Hhx?iE>kgD5@tw3>vp|l?s1?{{2>xx7]y;z{@CLl9<5ehkxnJmwu4F0>hB5B7f"
        + "e^E4{u7lw?ulzw7{l]N_{|<<ilON46pqin9BycaCCO7q4zlm0^ECy=4Ff|wnzK||`?fu|jy49?p;1|Ov90fq"
        + "{1L;tONh2mpua0oM{3e>{l`D46D0@ld_|ntzs|xa0epx8mD<{Ca6iONh1MKtzm@_{@853|ig1_7zfm`k|n;r"
        + "j@1m{t?z|m=i{Oa77lKh2DGp^masy_a81O<t1oKr`0OJzxm99OkExL?|]OKm|>u83O`=3c|o915ExBHAG{h_"
        + "3xpfpmxCwl]>m>m^4@;ur{]v|b|qe|s<2`hu9ABbyNyICkjm7>hc91rwv=DM5>=w7zd^HB9yz{Cex|ppyu3|"
        + "D0n_{oDG=?Hw7ntmABDNwiaf`kAi;G3Oh326s^iqNOO6w>Oyw?=t|r<<6?iC5zGrsAx4xvqasNd_:7?aC_oE"
        + "tsmlyzhE<`;ux>]p|b|q]Org2ilto1<uyC0IxNfD6x7cg^kEv0]Lfk=y7Nd_GB1v{oGk1m3AzjpyN]]a{4a>"
        + "gl9249dj712zwi4>DNgd3Jdht@t<xB8@l|zIzM80s?jz|K<3d?d81vls=@c|yx]8i?9^1vKp_0K=z@D7_O^M"
        + "2Cq0wO`O|tCz2|{30eCxF@D_{FD6bOOF1J;t8]Gm{4@5q|gB1i;y8max|h;q]?yk{fh{E@Gd{uH8m?cv2]du"
        + "d@i|zp8<??LO3Idto]x6zriA2?kxxhO{nlJG|]i86Ojc3AptL16dyp4CIO6o4q`m0ACBxzeDE>{45^Cw1{w3"
        + "|lOs7l{]2:?x|]xOzkyC<|8y5`CkmAI0wq<FJ>cI5IGe=^F@{yxo7?va{JC|;mMv|Om;O?g449;sd1>yyb0E"
        + "DN|u5Hdix1FHwduEFOu5{`K|y?po|p03yOz81al{;0el|7]<fle23_7vJm|FzuH@^lJ_4Dh|1lv5|zh{Hm19"
        + "0Dm0:0;F|um3COzm103|<@G6|]<6MlxJ1]p{c0MNce8A";
  }
}
