/**
 * From next to no chance to near certainty. Purple cannot be taken for the yellow, orange or red of a warning level,
 * and it darkens steadily, so it also reads in grey.
 */
const SHADES = ["#ffffff", "#e9e2f3", "#cbb8e4", "#a583cf", "#7443ad", "#42146f"];
/** From this shade on, text is white. */
const FIRST_DARK = 4;

/**
 * The page has no script, so the cue to scroll sideways finds out by itself whether it is needed: a padding in percent
 * goes by the width of the table's sheet, and is 0 unless that is wider than the room on the page. With a mouse, scroll
 * bars take some of that.
 */
const SIDEWAYS = `.sheet{width:fit-content;--room:min(100vw - 2rem - var(--bars),80rem)}.risks{--bars:0px}@media(pointer:fine) and (min-width:481px){.risks{--bars:2rem}}
.sideways{position:sticky;left:0;width:min(100%,100vw - 2rem);height:0;overflow:hidden;padding-top:clamp(0px,(100% - var(--room))*999,1.4rem)}
.sideways strong{position:absolute;top:0;font-size:.78rem;white-space:nowrap}`;

export const MORNING_STYLE = `
${SHADES.map((colour, shade) => `.s${shade}{background:${colour};fill:${colour};color:${shade < FIRST_DARK ? "#1a1a1a" : "#fff"}}`).join("")}
.opening{font-weight:600}.summary{font-size:.95rem;margin:0;padding-left:1.3rem}.remark{font-size:.8rem;color:#444}
.board{display:flex;flex-wrap:wrap;gap:0 2rem}.board h2{margin-top:1rem}.risks{flex:0 1 auto;min-width:min(100%,26rem);max-width:100%}
.risks .caption,.shades{width:0;min-width:100%}.risks:only-child .caption{width:auto;min-width:0}
.marks{list-style:none;padding:0}.marks strong{font-weight:600;color:#9a3b00}
${SIDEWAYS}
.shades{gap:0;font-size:.75rem}.shades li{padding:0 .3rem;border:1px solid #ddd;margin-right:-1px}
.tall{max-height:32rem;overflow:auto;border-bottom:2px solid #888;width:fit-content;max-width:100%}.risks table{border-collapse:separate;border-spacing:0}
.risks th,.risks td{padding:2px;text-align:center;vertical-align:middle;white-space:nowrap}
.risks td div{padding:0 .3rem;min-width:2.4rem}.risks td .s0{color:#666}
.risks thead th{position:sticky;top:0;background:#fff;line-height:1.2;border-bottom-color:#888;padding:2px 5px}
.risks tr>:first-child{position:sticky;left:0;background:#fff;text-align:left;white-space:normal;overflow-wrap:anywhere;box-sizing:border-box;width:var(--left);min-width:var(--left);padding:2px .5rem 2px 0}
.risks small{display:block;font-weight:400;color:#9a3b00;line-height:1.1}
.risks .table{--left:calc(var(--name)*.6rem)}.risks .levels{text-align:right;color:#444}
.risks .levels,.risks .over{position:sticky;left:var(--left);background:#fff;border-right:1px solid #ddd}
.risks tbody th,.risks .levels{z-index:1}.risks thead th{z-index:2}.risks thead tr>:first-child,.risks thead .over{z-index:3}
.levels span{display:inline-block;vertical-align:bottom;max-width:14rem;overflow:hidden;text-overflow:ellipsis}
.members{font-size:.8em;font-weight:600;color:#9a3b00;background:#fff;padding:0 .15rem}
td.doubt{outline:2px dashed #d55e00;outline-offset:-2px}
td.none{background:repeating-linear-gradient(135deg,#fff 0 4px,#ccc 4px 6px)}td.none div{margin:0 5px;min-width:0}
.map{flex-grow:1}.map figure>svg{display:block}.maps{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(270px,100%),1fr));gap:.5rem 1rem}
.maps svg{display:block;width:100%;max-width:36rem;border:1px solid #bbb;box-sizing:border-box}
.maps circle{stroke:#333;stroke-width:.8}.maps .doubt{stroke:#d55e00;stroke-width:1.5;stroke-dasharray:2.5 1.5}.maps .unknown{stroke:#333;stroke-width:2}
.field{shape-rendering:crispEdges}.unforecast{fill:url(#hatching)}.maps .peak{fill:none;stroke:#d55e00;stroke-width:2}
.labels{font-size:11px;font-weight:600;paint-order:stroke;stroke:#fff;stroke-width:3px;stroke-linejoin:round;pointer-events:none}
:target{outline:2px solid #0072b2;outline-offset:4px}
@media(max-width:480px){.risks .table{--left:min(var(--name)*.52rem,6.5rem)}.levels span{max-width:3.5rem}.shades{font-size:.68rem}.shades li{padding:0 .15rem}
.risks td div{min-width:2rem;padding:0 .15rem}}
@media print{.board{display:block}.tall{max-height:none;overflow:visible;border:0;width:auto;font-size:8.5pt;columns:calc(var(--whole)*1ch);column-gap:1.2rem}
.tall .sheet,.tall table{width:100%}.risks tr>:first-child{width:auto;min-width:0;max-width:10rem;overflow-wrap:break-word}
.risks thead th{padding:2px;white-space:normal}.on-screen,.sideways{display:none}.risks tr>*{position:static!important}
.risks td div{min-width:0;padding:0 2px}.long{font-size:6.5pt}.long td div{padding:0 1px}.risks a{color:inherit;text-decoration:none}
.summary{font-size:9pt}.maps{grid-template-columns:repeat(auto-fit,minmax(210px,1fr))}.maps svg{max-width:24rem}.map{break-inside:avoid}}
`;
