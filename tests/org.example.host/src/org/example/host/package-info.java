/**
 * A firm's RCP product that knows nothing of Kigumi, for the test of installing Kigumi into one.
 */
@NonNullByDefault
package org.example.host;

import org.eclipse.jdt.annotation.NonNullByDefault;
