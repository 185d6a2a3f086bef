/** The example of docs/tools.md: a tool that uses only what the workbench promises. */
@NullMarked
package org.example.flags;

import org.jspecify.annotations.NullMarked;
