// The functions that contestants call and only MinGW declares. Every C library still has `gets`.
#ifdef __cplusplus
extern "C" {
#endif

char *gets(char *line);
int scanf_s(const char *format, ...);
int sscanf_s(const char *text, const char *format, ...);
int printf_s(const char *format, ...);
char *itoa(int value, char *text, int base);
char *_itoa(int value, char *text, int base);
char *strrev(char *text);

#ifdef __cplusplus
}
#endif
