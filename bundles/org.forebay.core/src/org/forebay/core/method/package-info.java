/** What a method is given and what it returns. */
@NonNullByDefault
package org.forebay.core.method;

import org.eclipse.jdt.annotation.NonNullByDefault;
