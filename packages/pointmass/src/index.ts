export { type LogisticModel, logistic } from "./logistic";
export { mixDryDays } from "./mixture";
export { type PointMassModel, type PointMassOptions, pointMass } from "./point-mass";
