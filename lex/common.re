// The settings and rules of every scanner. A language's block says `!use:common;` after its own rules, which
// therefore win where both match as much. Its function names the Scanner `in`.

/*!re2c
  re2c:encoding:utf8 = 1;

  identifier    = [a-zA-Z_] [a-zA-Z0-9_]*;
  block_comment = "/*" ([^*] | "*"+ [^*/])* "*"+ "/";
  open_comment  = "/*" ([^*] | "*"+ [^*/])* "*"*;
*/

/*!rules:re2c:common
  re2c:api:style = free-form;
  re2c:define:YYCTYPE = "unsigned char";
  re2c:define:YYCURSOR = in.cursor;
  re2c:define:YYMARKER = in.marker;
  re2c:define:YYLIMIT = in.limit;
  re2c:yyfill:enable = 0;
  re2c:eof = 0;

  [ \t\v\f\u00A0]+                                   { continue; }

  // A quotation in curly quotes is one mistake, not two with some code between them.
  [\u201C-\u201F] ([^\n"\u201C-\u201F]* ["\u201C-\u201F])?  { in.curly_quote(); continue; }
  [\u2018-\u201B] ([^\n'\u2018-\u201B]* ['\u2018-\u201B])?  { in.curly_quote(); continue; }

  [^]                                                { in.stray_character(); continue; }
  *                                                  { in.stray_character(); continue; }
  $                                                  { break; }
*/
