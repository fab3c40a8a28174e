# find_package(Dauber) gives the target Dauber::dauber, the shared library with both its headers.
if(TARGET Dauber::dauber)
  return()
endif()
get_filename_component(_dauber_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
add_library(Dauber::dauber SHARED IMPORTED)
set_target_properties(Dauber::dauber PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "${_dauber_prefix}/include")
if(WIN32)
  set_target_properties(Dauber::dauber PROPERTIES
    IMPORTED_LOCATION "${_dauber_prefix}/bin/dauber.dll"
    IMPORTED_IMPLIB "${_dauber_prefix}/lib/dauber.lib")
elseif(APPLE)
  set_target_properties(Dauber::dauber PROPERTIES
    IMPORTED_LOCATION "${_dauber_prefix}/lib/libdauber.dylib"
    IMPORTED_SONAME "@rpath/libdauber.dylib")
else()
  set_target_properties(Dauber::dauber PROPERTIES
    IMPORTED_LOCATION "${_dauber_prefix}/lib/libdauber.so"
    IMPORTED_NO_SONAME TRUE)
endif()
unset(_dauber_prefix)
