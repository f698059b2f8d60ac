// Written so that a very old Node.js can still read it, and say so.
const [major, minor] = process.versions.node.split('.').map(Number)

// Before these, Node.js cannot `require` an ES module, which Next and several libraries do.
if (!(major === 20 ? minor >= 19 : major === 22 ? minor >= 12 : major > 22)) {
  console.error(
    `Abacade needs Node.js 20.19, 22.12 or a later version, and this is ${process.versions.node}. Install the LTS version from nodejs.org.`,
  )
  process.exit(1)
}
