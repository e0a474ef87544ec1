openapi: 3.1.0
info: { title: Pets, version: "1" }
servers: [{ url: /v1 }]
paths:
  /pets:
    post:
      operationId: addPet
      security: [{ token: [] }]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Pet" }
      responses:
        "201": { $ref: "#/components/responses/Pet" }
        "403": { description: The token is not known }
  /pets/{id}:
    get:
      operationId: getPet
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer, minimum: 1 } }
      responses:
        "200": { $ref: "#/components/responses/Pet" }
        "404": { description: There is no such pet }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  responses:
    Pet:
      description: A pet
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Pet" }
  schemas:
    Pet:
      type: object
      required: [id, name]
      additionalProperties: false
      properties:
        id: { type: integer, readOnly: true }
        name: { type: string, minLength: 1 }
