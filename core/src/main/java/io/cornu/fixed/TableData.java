package io.cornu.fixed;

/**
 * The table image, format version 1, as packed text. Made by {@code cornu tables generate}; do not
 * edit. docs/tables.md says how the entries are chosen and packed.
 */
final class TableData {
  private TableData() {}

  static String packed() {
    return "CORNUPK1_kgfdq6o|ahqB_x_rwy1`lwiuiK{jtfk<_fazp{>`^ael4^maaxG^l|y]0^l|v|Oap]=^o|co8^r"
        + "mecIormq2^eL2:3<18283@5881:080:0464426244265>30610652347031;2959799?9;C;E9M=GEGGMGKO"
        + "I^1OM^5M^3^3^3^3^5^1^7^3^7^1^5^7^3^1^9K^9^1M^7G^5OIK^1CKIG?K=E=A;;=7;357013085<1>0<8"
        + ">4F6>D:D@BBBDFDDDHFHBLFHDLHDNDJFLFHFNBLBN@^0@FL@LBBLBDBHBBDD>H>@D>D><D><D8B8@@6B4F1H"
        + "0@6>68::82@26<26:444:22<5>3:3<3462`aC||{zl5_|||seD`]]]r{O^]]]]]<0<16480:0<26688488:6"
        + "6@2>6@4>>6B::D6F:@@@B<H>BBDF>J@DHBFH@J@JBH@FDF>F<J6F>8B8<6<0:4122350=1=7=A9G9KAGEIME"
        + "OK^1I^5K^5O^5M^;K^;^1^3^9O^;O^7^5^3^9M^7^5O^5^1^5K^5M^3I^5GOMGOGKCKGEAI?EA?AA9C;9==5"
        + "=3?0;3730;2310320140265>5<1:264:2:64::0B0<888<6<4><0D2@4>:6<<8<6<<:4B6:8>8:6@6:8>2B4"
        + ":6wM^]d|sm;`]yo^rL`^^akeE^]io`z06056123654167420365:96258302203830403832006561202006"
        + "3087645832400063420218583638363602202243620087<5834400600420612443643:7>764041622044"
        + "0240441836400800621:1228362242083:5<36044220:1228006224404244061:36422262062420:3818"
        + "04263<12622281606224408160818162azI^||{fsI^|rwmnK^|ho|s4_]gb{dN0608484<8:<:<B8D>>BD@"
        + "BF@FH@HDJDDN@JJDJFHL@LJDHHHBNBFHFDDHD@HDB@FB>F>@D8H8D:>>@8<><6B4<8>0B26@1:8628:5@162"
        + "81821<7845:11856121_n=^]b_`cE`^^bx`@`^pfxqK^]tcqfJhp7_1^K^I^M^A^K^?^I^7^I^7^C^3^EO^="
        + "^7^5^3^7O^7I^9KK^3KKOC^5=^3CIGCKCCGAG?EAAAC=C;G7C=?9C;;?9A5A7=;9;;5A3;;5=599793=55=1"
        + "7959195931?0575551950;07351;6=2;_y7hmgxCi]gmDgqbmDhacwA`wJ645<7:34206360061241614022"
        + "06342202089>783443616104067<52421267:034656165:7:587<7834043612202238102216104141414"
        + "14016389>9604^z:^g{c]j6.";
  }
}
