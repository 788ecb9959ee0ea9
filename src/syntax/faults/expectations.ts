export type Expectation = string;
