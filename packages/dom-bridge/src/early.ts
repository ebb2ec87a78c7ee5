// Built as a classic script, for the head of a page whose modules load later.
import { recordEarlyInput } from './recording/record.js';

recordEarlyInput();
