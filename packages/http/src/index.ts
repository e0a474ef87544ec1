export { type ExpressMiddleware, expressMiddleware } from "./express.ts";
export { fastifyValidatorCompiler } from "./fastify/compiler.ts";
export { fastifySchemaController } from "./fastify/controller.ts";
export { fastifyErrorHandler } from "./fastify/error-handler.ts";
export { negotiateContentType } from "./negotiate.ts";
export { type Problem, type ProblemOptions, toProblem } from "./problem.ts";
export type { ResponseOptions } from "./render.ts";
export {
  type RequestOptions,
  type RequestSchemas,
  type RequestValidator,
  validateRequest,
} from "./request.ts";
export { sendResult, toResponse } from "./respond.ts";
