/** What differs between two runs. */
@NonNullByDefault
package org.forebay.study.diff;

import org.eclipse.jdt.annotation.NonNullByDefault;
