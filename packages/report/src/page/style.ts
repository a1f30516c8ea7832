/** What all pages look like. Panels stand in `of1` to `of6` columns on a desktop, where a `wide` drawing replaces the `narrow` one. */
export const STYLE = `
body{font:16px/1.5 system-ui,sans-serif;color:#1a1a1a;background:#fff;max-width:80rem;margin:0 auto;padding:1rem;overflow-wrap:break-word;print-color-adjust:exact}
h1{font-size:1.5rem}h2{font-size:1.2rem;margin:2rem 0 .5rem}h3{font-size:.9rem;margin:0}
p,figcaption,.notes,.warnings{max-width:60rem}
.subject{font-size:.95rem;margin:-.4rem 0 0}.opening{font-size:1.15rem;border-left:4px solid #0072b2;padding-left:1rem}
.warnings{border-left:4px solid #d55e00;padding-left:1rem}.warnings h2{margin:0;font-size:1rem}.warnings ul{margin:0 0 1rem;padding-left:1.2rem}
figure{margin:0}figcaption,.caption{font-size:.9rem;color:#444;margin-top:.5rem}a{color:#005a8e}
.panels{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(300px,100%),1fr));gap:1rem}
.panels>div{min-width:0;display:flex;flex-direction:column}.panels svg{display:block;margin-top:auto;width:100%;height:auto;overflow:visible}.panels text{white-space:pre}
.panels .wide{display:none}.of6{grid-template-columns:repeat(auto-fill,minmax(160px,1fr))}
.legend{display:flex;flex-wrap:wrap;gap:0 1.2rem;list-style:none;padding:0;margin:0 0 .5rem;font-size:.9rem}
.advice{font-weight:600}.side-by-side{display:flex;flex-wrap:wrap;gap:0 3rem;margin-bottom:1rem}.side-by-side>*{max-width:100%}
.table{overflow-x:auto;margin-top:.5rem}table{border-collapse:collapse;font-size:.9rem;font-variant-numeric:tabular-nums}
th,td{text-align:left;vertical-align:top;padding:.2rem 1rem .2rem 0;border-bottom:1px solid #ddd}
@media screen and (min-width:960px){
.of1{grid-template-columns:1fr}.of2{grid-template-columns:repeat(2,1fr)}.of3{grid-template-columns:repeat(3,1fr)}
.of4{grid-template-columns:repeat(4,1fr)}.of6{grid-template-columns:repeat(6,1fr)}
:is(.of1,.of2) .wide{display:block}:is(.of1,.of2) .narrow{display:none}}
@media(max-width:480px){h1{font-size:1.2rem}.opening{font-size:1.05rem}table{font-size:.78rem}th,td{padding-right:.45rem}}
@media print{body,.opening,.subject{font-size:10pt;padding-top:0}a[download]{display:none}table,figcaption,.caption,.legend{font-size:8.5pt}
.panels>div,.legend,tr{break-inside:avoid}h2,.legend{break-after:avoid}figcaption{break-before:avoid}.table{overflow:visible}
.panels{grid-template-columns:repeat(3,1fr)}.of1,.of2{grid-template-columns:repeat(2,1fr)}.of6{grid-template-columns:repeat(5,1fr)}}
`;
