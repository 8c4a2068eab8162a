// Each row is a first letter, and then the rest of each entry that starts with it: `U sd zs` is USD and UZS.

/**
 * ISO 3166-1. An entry starts with a country's two-letter code and ends with its three-letter code, which may overlap
 * it (AFG) or leave out the same first letter (ADND is AD and AND).
 */
const COUNTRIES =
  'A dnd ere fg gtg ia lb mrm ogo qta rg sm tut us wbw xla ze,' +
  'B aih brb dgd el fa gr hr idi jen lm mu nrn ol qes ra shs tn vt wa ylr zlz,' +
  'C an ck dod faf gog he iv kok lhl mr nhn ol ri ub vpv wuw xr yp ze,D eu ji knk ma om za,' +
  'E cu est gy hsh ri sp th,F in ji klk msm oro ra,' +
  'G ab br drd eo fuf gy ha ib lrl mb nin plp qnq rc ssgs tm um wnb yuy,H kg md nd rv ti un,' +
  'I dn erl lsr mn nd ot qrq rn sl ta,J ey mam or pn,K en gz hm ir mcom na pprk ror wt ycym zaz,' +
  'L ao bn ca ie ka rbr so tu ux va yby,' +
  'M ar co da ene faf gdg hl kd li mr ng oac pnp qtq rt sr tlt us vdv wi xex ys zoz,' +
  'N am cl er fk ga ic ld or pl ru uiu zl,O mn,P an er fyf gng hl kak lol mspm ncn ri se trt wlw yry,Q at,' +
  'R eu ou ssrb us wa,S au blb cyc dn ewe gp hn ivn jm kvk le mr nen om rur sd tp vlv xm yr zwz,' +
  'T ca dcd fatf go ha jk kl ls mkm nun on rur to vuv wn za,U akr ga mi sa yry zb,V at ct en gb ir nm ut,W flf sm,' +
  'Y em tmyt,Z af mb we';

/** ISO 4217: the codes in use. */
const CURRENCIES =
  'A ed fn ll md oa rs ud wg zn,B am bd dt hd if md nd ob ov rl sd tn wp yn zd,' +
  'C ad df he hf hw lf lp ny op ou rc up ve zk,D jf kk op zd,E gp rn tb ur,F jd kp,G bp el hs ip md nf tq yd,' +
  'H kd nl tg uf,I dr ls nr qd rr sk,J md od py,K es gs hr mf pw rw wd yd zt,L ak bp kr rd sl yd,' +
  'M ad dl ga kd mk nt op ru ur vr wk xn xv yr zn,N ad gn io ok pr zd,O mr,P ab en gk hp kr ln yg,Q ar,' +
  'R on sd ub wf,S ar bd cr dg ek gd hp le os rd sp tn vc yp zl,T hb js mt nd op ry td wd zs,' +
  'U ah gx sd sn yi yu yw zs,V ed es nd uv,W st,X ad af ag au ba bb bc bd cd cg dr of pd pf pt su ts ua xx,Y er,' +
  'Z ar mw wg';

/** The table is read when it is first needed. */
function listedIn(table: string, codeOf: (entry: string) => string): (code: string) => boolean {
  const entriesOf = ([first, ...rests]: string[]): string[] => rests.map((rest) => first + rest.toUpperCase());
  let codes: Set<string> | undefined;
  return (code) => {
    codes ??= new Set(table.split(',').flatMap((row) => entriesOf(row.split(' ')).map(codeOf)));
    return codes.has(code);
  };
}

export const isCountry2 = listedIn(COUNTRIES, (entry) => entry.slice(0, 2));
export const isCountry3 = listedIn(COUNTRIES, (entry) =>
  entry.length === 4 ? entry[0] + entry.slice(2) : entry.slice(-3),
);
export const isCurrency = listedIn(CURRENCIES, (entry) => entry);
