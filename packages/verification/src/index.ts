export { exceedanceRatio } from "./exceedance-ratio";
export { quantileScore } from "./quantile-score";
export { skillScore } from "./skill-score";
