/** File handling that all of Forebay's writers share. */
@NonNullByDefault
package org.forebay.core.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
