type: object
required: [emial]
properties:
  email: { type: string }
  tags: { type: array, minLength: 1 }
additionalProperties: false
