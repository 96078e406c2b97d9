// Imported first, this leaves the stand-ins in place for good, so that a library which keeps its own reference to a
// global keeps a stand-in. Outside a simulation they call the real functions.
import { placeStandIns } from '../stand-ins.js'

placeStandIns()
