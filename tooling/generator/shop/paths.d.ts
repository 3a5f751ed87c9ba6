export const shopApis: string[];
export const dashboardPage: string;
export const shopPaths: string[];
