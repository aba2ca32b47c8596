export default { test: { server: { deps: { inline: ['sidesaga'] } } } }
