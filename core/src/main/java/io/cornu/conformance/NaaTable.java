package io.cornu.conformance;

/**
 * A Cornu path table, format version 1. Made by {@code cornu tables path}; add a package, and edit
 * nothing else. It is for:
 *
 * <p>44.644506,-67.284565 to 53.387,-6.338, 4407 km at 24.0 kHz; quiet h' 74.0 km, beta 0.3/km;
 * ground 0.090 S/m, permittivity 15; field 53.6 uT, dip 73.0, azimuth 70.4
 */
final class NaaTable {
  private NaaTable() {}

  /** For the constructor of {@code PathTable}. */
  static byte[] bytes() {
    String text = packed();
    byte[] bytes = new byte[3184];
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
    return "CORNUPP1@qzBCbE@E4]100D003Ik0Oi|@m2J>:a2gr7z{|_N;]<mBf||42410>2C103fG@40c3e003KA001I"
        + "dbe4e8an16@B003LA]80o_i60=5^4]05xO||p>e107c01@2K5140<=G||z_o0@2E4]D0y`<@00;5||{]`]40"
        + "9i]40<cE3m27kO||4GH109FC102l8]y06x7||z1a0@0sK@@0j<m>0<>g||zJF040Mr0401{;3]3`fO||9qy1"
        + "07Lw1013F0u05:;||pz80@1H:@@0BC0>02xt||z]ym405Hq509|L402eq|||DIy102?m100Dg0y0rhp||rMi"
        + "0@2v_m@0uz]>04:j||zoBm40qaL407573]0fel||>pD10>aG103Bt@q0|fd||xDb0@3tz0<038y=0=FC||{B"
        + "6]40p=e300bC3@0G`|||K1810<O60m2890q0HHl||rm<0@0pjm<0||y<0:|M|||Gf]402lu40>Mz3m2ak|||"
        + "gEa10?1j103FGmu0cJG||{eg0@3o4@@0Jg0=07NF|||A3040qj<3060J3@2b_|||al]000Fe0m0sk@m0g8?|"
        + "|u;g000H_0<0rd0<09vz||{1u000<7030<0v303sN?||@Ma00>^M0m0G3mm0D7G||{xC002kCm<0bkq;09`5"
        + "||ykH040cGm40:M03]2nf?||rn]10?xt0m0:=mq0=u|||vlj0021em<0s8D<06B0|||:q@00]6e300@:302z"
        + "MO||9hy005I20m1Oi0i0t6t||qco000@9@<0gcq;0>=d||ywg@009my30>mw2m17H|||m:8006G{0]2a4mi0"
        + "gE|||n>N001Ky@80p?@:0:2k||zo7]400@L409a]3@2@`l||xji00;c<0m2C:@m0MGd||tBp003i?]<0<8D;"
        + "0<ng||zOc@00N0e307iB2m0wH?||xuL008Gb0]22lme0HE`||m1y002Go]80p84:06rB||{rLm00KhH20=vB"
        + "2]3BCO||v6q000:d0]2;;]e0=4h||yvf0003cm801n8:08kH|||0u000oIi300uJ3008NO||zg400<Lg0m3g"
        + "<mi06cC||rfx003su]802vi:07fE||zCH]00`K8207@m2]3_Bl||eE40076@0]1]uma00a?||rM6002CMm80"
        + "2ge900Dz||{f?]00ys@2079{2@1_>?||LCa00;AF0]2rG0a0l`C||{ur002OBm80>D8901w3||ymf]00hCa3"
        + "0=Df2m3^H|||lsa000KA0]03Dme0xax||yn3002>`]80Ni@90390|||i:]00lc4201^^2@1y=O||LAe002E2"
        + "0]0m6@a0]Bt||ua?000J:m80jN<8070d||zh2000r^a200_x202{8l||u@<009y<0]2<cm]03n|||my1001K"
        + "0]80ue8802Ek||{dK@00bMy201M=2]3cCl||_C4007f{0]0o^0a0k3d||t0:003>@080ylu80;Dg||{Fy?||"
        + "<^L20?B^20307|||pM|||zlv0@2jG]]0b1O||rlE||zgv040^om8064A||yEp|||Fz@106u6202L3?||Myl|"
        + "|np80@0Fw@L0u]`||w39||{Hl]406=8706zI||z|=@00aHm202{12@3]>O||KOK||qLo0]05n@]0<oC||uO;"
        + "|||n{040?q]80:qD||{Bh|||?j8101Gn1m0|2O||oIx||z{s0@2wi@L0k@3||r2E|||me]40me8704|w|l{6"
        + "a?||39@103bO1m1hzOx|kex||vw80@2_@mL0fO7{|ww>||{rOm40y_q70<j4|||N{l||nCy204h3202F9?||"
        + "Eh?||wlh0@0K4m]05@x||ww1||z>j]40Nvu709pz|l|`H|||<f81075<1m13yOx|EEC||yvu0@0{4@L0w>O{"
        + "|w9=||z4I]40>kD60=p]|l|2B|||Ab]107l31]2as|x|Dap||vj=0@27g@H0qMO{|mn>||zwA@40jfD600um"
        + "||{mk?||C|]102q?203f3l||Ns3||zsf0@2>JmL0F|O{|mDd||ycN040O|y60<Gb|lzi2|||mEH1062p1]33"
        + "r|x|]m;||o<|0@3?NmH0Iyp{|z<0||{y;@40z5460;73|l{A0O||pB0108yo1]1NlOx|Nm?||oDG0@0C6mH0"
        + "v;`{||i5|||03m400]a602yK|||OIO||9hD10>bJ1m0v{Ox|y|?{|xbh0@3go0H0<>;{|uss|l|u?@40Kse6"
        + "0:GD|lzNi?x|Any106@a1]2`m|x|mhx{|r@90@3nxmD08x?{|v33|lz]{@00ALa50:{d|lzOnOx|hkq00=Fi"
        + "1@0>e?x|KiK{|ypa000EbmD0t9h{|q;7|l|8t@00iuD508lxpjpmv=oy^|phuO;hGimC|Alb6l03rcpz@kO7"
        + "yd7Lg?t;w9lqyk3C|Nxfw?Dtv?;zo{hMzg`c2lvuwvGt^N]M|]3i8l`swLOx9=|Dvn?4elp`un7kz=4N|M|c"
        + "nl6Gscpzv{]hz5h]elrKwi|rH{C9|G3h{lIBv{Kz@kpFzu?f|?tcx7pu;{i=|c`j|?^xx??xBk5Bwa|:ilow"
        + "vNOlojHO|Hle>|>>tcKzN>f_zKx`b|tKwzpsHNNw|N?iwlL7wjGzhNso{07iwOr9xadv^>tv|LGklOcox^3y"
        + "BN=yx;p?j|nqvu3n0=iH|B3g]?@5ub`zzkjpzhKc^Or:xLht0kgb|D`km?^ex;xz2Nzs{CGkqls]xm3wbk|^"
        + "|AKmJ|gfy23y8kE]xdpDi|mBwN`oiju:|Ithe?D@vDCzH>rczrCfKOsdxf|uENo<|Ipl]?c6xg?zE|0d{_pm"
        + "jltey:OwLO74|Ehn2ljky_GysNH9y:lHfloBw_KqzN7q|?|ie?K3vodziNu|{:`hD?tlxrxvJ>vk|Mtm;lfi"
        + "y8Gzb?79{l7nb|q]y`|x7l>b|Hxoc|i:z23yJk_1yE|Lalplwq7rs{CH|47k^OLhw]hzw>y2{Kxj;|q^y@pw"
        + "AO1<|@xop?e_yc;zm|9L{ulpM?r>yylxe|B3|KOp8Oo0zA7yq>dAygtOMOm]xC|sM>Nr|5|lE?^Cx>Cy1O6q"
        + "{Itl2Or7ygdwyl4c|ClpF|khyptzy|?_{|pqD?rzz4hy0lIO|NGqc|p@zl`x|>hzyw?_D?mMx_Ctokc;|5lm"
        + "3|b6xh`y7l9C{ahntOnyypKxLO?y|8;qtOi<zAKzAOEI|4Cs:|t@zKhy=OLx|C7s1ltuzzKxtki;zDpb8lpO"
        + "xl?tx>jF|5Gnj|a6y7|yH??`{ilof?poz;Gxn|C5|1CsCOmxzkCysOK0|5ht||nKznlz@?]F|J|tH|tu{:dx"
        + "FNpzzJ|dvlk1xwtuvNq<|97oC|gayBGy7OE`{o?q>OpHz_7yv|EB|>;th?myztCy]|]H|Dhub|pb{6lz7lct"
        + "|23vg|t1{FxxENpBzfKfb|j?y5Gvu{{k{w?qslenyv7x9O`B{r3r??jJ{Gxyu?I4{xKv|lmI{7;xtObN|@lv"
        + "fOlh{JOzmldC{{tvu?rC{]y=2me:2@a820q;2]a820L71mm:20L71]H51@e81mH51@@410a71]D410<30m]6"
        + "10@30m820]H40m810@00|mD30]3|||xz|@@20?|z|?px{]80|ltz|Oy0007||Ox|||x{|]3{|lxz|?lx{m00"
        + "000000000fG:|lD<p]g?<j@4r3tqr0arrly3@bH07E;]|w?]|myxaHu0p9u0m1kmNlyNy@D1wxxi|pv:d]w;"
        + "yG004@e2nMN;y?w8M>e10LN>|{z6`l8v59@1hkq1=z`||lz400e0c||o|u||y|z500e0_l|^|x40;@3;02y0"
        + "c?|o|xD0;]3g|hO|jlwg|u;|y||^03<0clw`|q;{O|{N||d|f]0M01`|slyG|{3|g00M0>G{iO{A0Fy0cm5d"
        + "00l|s|{a0G40c|rF|tKzDl|b|k;|y05n01;z@O|1|1x|Bl|l|oq1?01m|hG|b|x7|p81>]06|cO|gm;907@2"
        + "g]1B|h`|r0;=01?yt|v2|?`{;|x@|o83j@1z{{G{]llL|j;{t?|e0Fm0b|s0|mh{fl|n0Fa0tOpy|]]4A05I"
        + "0|L0IOs9|qi4A05C{b3{7lkN|clzmlz^1>y0{|cO|f;wllug|ht|w0:t08;y<Ozi|Gl|ym:n05GxH|ws1Na1"
        + "C@AC0D?yBly:1j]1H?_l|@hwB?wm|<C|_]D<0KGu_Oxz{Lh{G@<{20";
  }
}
