import sidesaga from 'sidesaga/vite'

export default { plugins: [sidesaga()] }
