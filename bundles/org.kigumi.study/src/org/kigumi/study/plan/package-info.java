/** What a study asks for, and its file. */
@NonNullByDefault
package org.kigumi.study.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
