/**
 * Reads users' text files however they were saved, writes files safely, and words messages in
 * Japanese and English.
 */
@NonNullByDefault
package org.kigumi.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
