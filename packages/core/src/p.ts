export * from './patterns/forms.js'
export { like } from './shape/like.js'
